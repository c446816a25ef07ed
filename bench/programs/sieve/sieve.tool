// The sieve of Eratosthenes, many times over: strided stores into a fresh array.
program Sieve {
  println(new Primes().run(900, 300000));
}

class Primes {
  def run(rounds: Int, limit: Int): Int = {
    var round: Int;
    var sum: Int;
    round = 0;
    sum = 0;
    while (round < rounds) {
      sum = sum * 31 + this.count(limit + round);
      round = round + 1;
    }
    return sum;
  }

  def count(limit: Int): Int = {
    var composite: Int[];
    var found: Int;
    var i: Int;
    var multiple: Int;
    composite = new Int[limit];
    found = 0;
    i = 2;
    while (i < limit) {
      if (composite[i] == 0) {
        found = found + 1;
        multiple = i + i;
        while (multiple < limit) {
          composite[multiple] = 1;
          multiple = multiple + i;
        }
      }
      i = i + 1;
    }
    return found;
  }
}
