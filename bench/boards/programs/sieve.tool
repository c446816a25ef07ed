// An array in a local: the sum of the primes below 300, ten times over.
program Sieve {
    println(new Primes().sum(300, 10));
}

class Primes {
    def sum(limit: Int, rounds: Int): Int = {
        var struck: Int[];
        var sum: Int;
        var n: Int;
        var multiple: Int;
        struck = new Int[limit];
        sum = 0;
        while (0 < rounds) {
            n = 2;
            while (n < limit) {
                if (!(struck[n] == rounds)) {
                    sum = sum + n;
                    multiple = n + n;
                    while (multiple < limit) {
                        struck[multiple] = rounds;
                        multiple = multiple + n;
                    }
                }
                n = n + 1;
            }
            rounds = rounds - 1;
        }
        return sum;
    }
}
