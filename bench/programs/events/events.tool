// A discrete-event simulation: a big fleet of taxis, each with one pending event in a skew heap.
program Events {
  do(new City().simulate(300000, 1700000));
}

class Taxi {
  var trips: Int;
  var earned: Int;
  def drive(seconds: Int): Int = {
    trips = trips + 1;
    earned = earned + 300 + seconds / 2;
    return earned;
  }
  def trips(): Int = { return trips; }
}

class Event {
  var time: Int;
  var taxi: Taxi;
  var left: Event;
  var right: Event;
  def init(t: Int, who: Taxi, none: Event): Event = {
    time = t;
    taxi = who;
    left = none;
    right = none;
    return this;
  }
  def time(): Int = { return time; }
  def taxi(): Taxi = { return taxi; }
  def left(): Event = { return left; }
  def right(): Event = { return right; }
  def adopt(merged: Event): Event = { right = left; left = merged; return this; }
}

class Agenda {
  var none: Event;
  var root: Event;

  def init(): Agenda = { none = new Event(); root = none; return this; }

  def meld(a: Event, b: Event): Event = {
    var top: Event;
    if (a == none) top = b;
    else if (b == none) top = a;
    else if (b.time() < a.time()) top = b.adopt(this.meld(b.right(), a));
    else top = a.adopt(this.meld(a.right(), b));
    return top;
  }

  def schedule(time: Int, taxi: Taxi): Agenda = {
    root = this.meld(root, new Event().init(time, taxi, none));
    return this;
  }

  def next(): Event = {
    var first: Event;
    first = root;
    root = this.meld(first.left(), first.right());
    return first;
  }
}

class City {
  var seed: Int;
  def duration(): Int = { seed = seed * 1566083941 + 1; return 2300 + seed / 1000000; }

  def simulate(taxis: Int, events: Int): Int = {
    var agenda: Agenda;
    var e: Event;
    var seconds: Int;
    var earned: Int;
    var richest: Int;
    var busiest: Int;
    var now: Int;
    agenda = new Agenda().init();
    seed = 1729;
    while (0 < taxis) { do(agenda.schedule(this.duration(), new Taxi())); taxis = taxis - 1; }
    richest = 0;
    busiest = 0;
    now = 0;
    while (0 < events) {
      e = agenda.next();
      now = e.time();
      seconds = this.duration();
      earned = e.taxi().drive(seconds);
      if (richest < earned) richest = earned;
      if (busiest < e.taxi().trips()) busiest = e.taxi().trips();
      do(agenda.schedule(now + seconds, e.taxi()));
      events = events - 1;
    }
    println("clock " + now + ", most earned " + richest + ", most trips " + busiest);
    return now;
  }
}
