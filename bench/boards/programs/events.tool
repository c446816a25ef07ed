// Allocation: a queue of events, each of which is made, waits its turn and is dropped.
program Events {
    println(new Queue().run(3000));
}

class Event {
    var time: Int;
    var next: Event;

    def init(at: Int): Event = {
        time = at;
        return this;
    }

    def link(other: Event): Event = {
        next = other;
        return other;
    }

    def getTime(): Int = {
        return time;
    }

    def getNext(): Event = {
        return next;
    }
}

class Queue {
    var first: Event;
    var last: Event;
    var size: Int;

    def push(event: Event): Queue = {
        if (size == 0) first = event;
        else do(last.link(event));
        last = event;
        size = size + 1;
        return this;
    }

    def pop(): Int = {
        var time: Int;
        time = first.getTime();
        first = first.getNext();
        size = size - 1;
        return time;
    }

    def run(count: Int): Int = {
        var now: Int;
        var waited: Int;
        now = 0;
        waited = 0;
        while (now < count) {
            do(this.push(new Event().init(now)));
            if (20 < size) {
                while (8 < size) waited = waited + now - this.pop();
            }
            now = now + 1;
        }
        return waited;
    }
}
