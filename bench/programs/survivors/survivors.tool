// A million accounts stay alive in a ring. Each visit makes a chain of receipts, most of which are
// garbage at once; now and then an account keeps one, so old objects point to new ones.
program Survivors {
  println(new Bank().run(1000000, 30000000));
}

class Receipt {
  var amount: Int;
  var earlier: Receipt;

  def init(a: Int, e: Receipt): Receipt = { amount = a; earlier = e; return this; }
  def getAmount(): Int = { return amount; }
  def getEarlier(): Receipt = { return earlier; }
}

class Account {
  var next: Account;
  var kept: Receipt;

  def link(n: Account): Account = { next = n; return this; }
  def keep(receipt: Receipt): Account = { kept = receipt; return this; }
  def getNext(): Account = { return next; }
  def getKept(): Receipt = { return kept; }
}

class Bank {
  var none: Receipt;

  def ring(size: Int): Account = {
    var last: Account;
    var first: Account;
    var i: Int;
    last = new Account().keep(none);
    first = last;
    i = 1;
    while (i < size) {
      first = new Account().keep(none).link(first);
      i = i + 1;
    }
    return last.link(first);
  }

  def total(chain: Receipt): Int = {
    var sum: Int;
    sum = 0;
    while (!(chain == none)) {
      sum = sum + chain.getAmount();
      chain = chain.getEarlier();
    }
    return sum;
  }

  def run(size: Int, visits: Int): Int = {
    var random: Random;
    var account: Account;
    var chain: Receipt;
    var visit: Int;
    var i: Int;
    var sum: Int;
    random = new Random();
    none = new Receipt();
    account = this.ring(size);
    sum = 0;
    visit = 0;
    while (visit < visits) {
      chain = account.getKept();
      i = 0;
      while (i < 6) {
        chain = new Receipt().init(visit + i, chain);
        i = i + 1;
      }
      sum = sum * 31 + this.total(chain);
      if (random.below(16) == 0) do(account.keep(new Receipt().init(sum, none)));
      account = account.getNext();
      visit = visit + 1;
    }
    return sum;
  }
}

class Random {
  var seed: Int;

  def below(bound: Int): Int = {
    var value: Int;
    seed = seed * 1664525 + 1013904223;
    value = seed / 256;
    if (value < 0) value = 0 - value;
    return value - value / bound * bound;
  }
}
