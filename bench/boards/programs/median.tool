// Arrays in fields: the median of the last seven samples of a noisy signal.
program Median {
    println(new Filter().init(7).run(400));
}

class Filter {
    var window: Int[];
    var sorted: Int[];
    var next: Int;

    def init(size: Int): Filter = {
        window = new Int[size];
        sorted = new Int[size];
        return this;
    }

    def add(sample: Int): Int = {
        var i: Int;
        var j: Int;
        window[next] = sample;
        next = next + 1;
        if (next == window.length) next = 0;
        i = 0;
        while (i < window.length) {
            j = i;
            while (0 < j && window[i] < sorted[j - 1]) {
                sorted[j] = sorted[j - 1];
                j = j - 1;
            }
            sorted[j] = window[i];
            i = i + 1;
        }
        return sorted[window.length / 2];
    }

    def run(count: Int): Int = {
        var signal: Int;
        var sum: Int;
        signal = 0;
        sum = 0;
        while (0 < count) {
            signal = signal + 389;
            if (1023 < signal) signal = signal - 1024;
            sum = sum + this.add(signal);
            count = count - 1;
        }
        return sum;
    }
}
