// Prints the temperature once a second, from an LM75 or a TMP102 on the I2C bus.
program Thermometer {
    do(new Sensor().init(72).watch());
}

class Sensor {
    var board: Board;
    var address: Int;
    var register: Int[];
    var reply: Int[];

    def init(at: Int): Sensor = {
        board = new Board();
        address = at;
        register = new Int[1];
        reply = new Int[2];
        return this;
    }

    // Register 0 has 16 bits with a sign, and counts 256 to a degree.
    def show(): Sensor = {
        var tenths: Int;
        tenths = reply[0] * 256 + reply[1];
        if (127 < reply[0]) tenths = 65536 - tenths;
        tenths = tenths * 10 / 256;
        if (127 < reply[0]) println("-" + tenths / 10 + "." + (tenths - tenths / 10 * 10) + " C");
        else println(tenths / 10 + "." + (tenths - tenths / 10 * 10) + " C");
        return this;
    }

    def watch(): Sensor = {
        while (true) {
            if (board.i2c_write(address, register) && board.i2c_read(address, reply))
                do(this.show());
            else println("no sensor");
            do(board.sleep(1000));
        }
        return this;
    }
}
