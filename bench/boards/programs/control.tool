// Arithmetic: a PID controller in fixed point, which heats a simulated oven.
program Control {
    println(new Oven().run(new Controller(), 500));
}

class Controller {
    var integral: Int;
    var previous: Int;

    def step(error: Int): Int = {
        var power: Int;
        integral = integral + error;
        power = (90 * error + 3 * integral + 40 * (error - previous)) / 100;
        previous = error;
        if (power < 0) power = 0;
        if (255 < power) power = 255;
        return power;
    }
}

class Oven {
    def run(controller: Controller, steps: Int): Int = {
        var heat: Int;
        var sum: Int;
        heat = 200;
        sum = 0;
        while (0 < steps) {
            heat = heat + controller.step(1800 - heat) - (heat - 200) / 12;
            sum = sum + heat;
            steps = steps - 1;
        }
        return sum;
    }
}
