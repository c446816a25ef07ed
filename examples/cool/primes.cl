-- The sieve of Eratosthenes, with the extensions: an import, an array, `for`, `continue` and `%`.
import List;

class Main inherits IO {
  private limit : Int <- 200;
  private is_composite : Bool[limit];

  private sieve() : List {
    let primes : List <- new List, n : Int, multiple : Int in {
      for (n <- 2; n < limit; n <- n + 1) loop {
        if is_composite[n] then continue else primes.append(n) fi;
        for (multiple <- n * n; multiple < limit; multiple <- multiple + n) loop
          is_composite[multiple] <- true
        pool;
      } pool;
      primes;
    }
  };

  main() : Object {
    let primes : List <- sieve(), column : Int in
      for (column <- 1; not primes.is_empty(); column <- column + 1) loop {
        case primes.remove_first() of
          prime : Int => out_int(prime);
        esac;
        out_string(if column % 12 = 0 or primes.is_empty() then "\n" else " " fi);
      } pool
  };
};
