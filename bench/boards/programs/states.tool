// Dispatch: a state machine that debounces a button, with an object for each state.
program States {
    println(new Button().run(5000));
}

class Button {
    var up: State;
    var settling: State;
    var down: State;
    var ticks: Int;
    var presses: Int;

    def release(): State = {
        return up;
    }

    def settle(): State = {
        ticks = 0;
        return settling;
    }

    def tick(): State = {
        var next: State;
        ticks = ticks + 1;
        next = settling;
        if (3 < ticks) {
            presses = presses + 1;
            next = down;
        }
        return next;
    }

    def run(count: Int): Int = {
        var state: State;
        var phase: Int;
        up = new State();
        settling = new Settling();
        down = new Down();
        state = up;
        phase = 0;
        while (0 < count) {
            phase = phase + 7;
            if (99 < phase) phase = phase - 100;
            state = state.on(phase < 60, this);
            count = count - 1;
        }
        return presses;
    }
}

class State {
    def on(closed: Bool, button: Button): State = {
        var next: State;
        next = this;
        if (closed) next = button.settle();
        return next;
    }
}

class Settling extends State {
    def on(closed: Bool, button: Button): State = {
        var next: State;
        if (closed) next = button.tick();
        else next = button.release();
        return next;
    }
}

class Down extends State {
    def on(closed: Bool, button: Button): State = {
        var next: State;
        next = this;
        if (!closed) next = button.release();
        return next;
    }
}
