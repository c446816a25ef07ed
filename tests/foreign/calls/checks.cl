class Checks inherits MotorDriver {
    io : IO <- new IO;
    kept : Object;
    values : Int[2];

    show(n : Int) : IO { io.out_int(n).out_string(" ") };
    last(n : Int) : IO { io.out_int(n).out_string("\n") };
    bit(truth : Bool) : Int { if truth then 1 else 0 fi };

    run(motor : MotorDriver) : Object {
        let text : String <- "a", length : Int in {
            show(motor.set_speed(1, 1).set_speed(300, back()).speed());
            show(motor.top());
            show(twice(2147483647));
            last(bit(motor.flip(false)));
            for (length <- 0; length < 6; length <- length + 1) loop text <- text.concat(text) pool;
            show(motor.measure(text.concat(""), "".concat(text)));
            io.out_string(tail("abc").concat(tail("")).concat("\n"));
            values[0] <- 3;
            values[1] <- 16;
            show(values[0]);
            show(square(values));
            show(bump(values) + 1);
            show(values[1]);
            last(values[0]);
            kept <- valve(1);
            show(bit(kept = valve(1)));
            show(bit(kept = valve(0)));
            show(case kept of v : Valve => number(v); o : Object => 0; esac);
            last(if isvoid valve(2) then number(valve(2)) else 0 fi);
        }
    };
};

class Main {
    main() : Object { (new Checks).run(new MotorDriver) };
};
