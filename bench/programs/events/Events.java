// The Java twin of events.tool, statement for statement.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Events {
  static final PrintWriter out =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));

  public static void main(String[] arguments) {
    new City().simulate(300000, 1700000);
    out.flush();
  }
}

class Taxi {
  int trips;
  int earned;
  int drive(int seconds) { trips = trips + 1; earned = earned + 300 + seconds / 2; return earned; }
  int trips() { return trips; }
}

class Event {
  int time;
  Taxi taxi;
  Event left;
  Event right;
  Event init(int t, Taxi who, Event none) {
    time = t;
    taxi = who;
    left = none;
    right = none;
    return this;
  }
  int time() { return time; }
  Taxi taxi() { return taxi; }
  Event left() { return left; }
  Event right() { return right; }
  Event adopt(Event merged) { right = left; left = merged; return this; }
}

class Agenda {
  Event none;
  Event root;

  Agenda init() { none = new Event(); root = none; return this; }

  Event meld(Event a, Event b) {
    Event top = null;
    if (a == none) top = b;
    else if (b == none) top = a;
    else if (b.time() < a.time()) top = b.adopt(this.meld(b.right(), a));
    else top = a.adopt(this.meld(a.right(), b));
    return top;
  }

  Agenda schedule(int time, Taxi taxi) {
    root = this.meld(root, new Event().init(time, taxi, none));
    return this;
  }

  Event next() {
    Event first = null;
    first = root;
    root = this.meld(first.left(), first.right());
    return first;
  }
}

class City {
  int seed;
  int duration() { seed = seed * 1566083941 + 1; return 2300 + seed / 1000000; }

  int simulate(int taxis, int events) {
    Agenda agenda = null;
    Event e = null;
    int seconds = 0;
    int earned = 0;
    int richest = 0;
    int busiest = 0;
    int now = 0;
    agenda = new Agenda().init();
    seed = 1729;
    while (0 < taxis) { agenda.schedule(this.duration(), new Taxi()); taxis = taxis - 1; }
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
      agenda.schedule(now + seconds, e.taxi());
      events = events - 1;
    }
    Events.out.println("clock " + now + ", most earned " + richest + ", most trips " + busiest);
    return now;
  }
}
