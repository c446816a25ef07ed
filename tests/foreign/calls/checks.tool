program Main {
    do(new Checks().run(new MotorDriver()));
}

class Checks {
    var kept: Valve;

    def run(motor: MotorDriver): Int = {
        var values: Int[];
        var text: String;
        var length_: Int;
        println(motor.set_speed(1, 1).set_speed(300, motor.BACK()).speed() + " " + motor.TOP()
            + " " + motor.twice(2147483647) + " " + this.bit(motor.flip(false)));
        text = "a";
        length_ = 0;
        while (length_ < 6) {
            text = text + text;
            length_ = length_ + 1;
        }
        println(motor.measure(text + "", "" + text) + " " + motor.tail("a" + "bc"));
        values = new Int[2];
        values[0] = 3;
        values[1] = 16;
        println(values[0] + " " + motor.square(values) + " " + (motor.bump(values) + 1) + " "
            + values[1] + " " + values[0]);
        kept = motor.valve(1);
        println(this.bit(kept == motor.valve(1)) + " " + this.bit(kept == motor.valve(0)) + " "
            + motor.number(kept) + " " + motor.number(motor.valve(2)));
        return 0;
    }

    def bit(truth: Bool): Int = {
        var n: Int;
        if (truth) n = 1; else n = 0;
        return n;
    }
}
