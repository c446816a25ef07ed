// Finds stand at the first and last rounds of a stretch, and in the rest after the last stretch.
// c has: hits \+= \(int32_t\)rt_both\(done->at\[ahead\] == 0, miles->at\[ahead\] < best\);
// c has: hits \+= \(int32_t\)\(items->at\[ahead\] == wanted\);
// c has: v \+= 31;
// c has: v = first;
// c lacks: i = first;
// c lacks: RT_MAYBE_FOREVER\(
program P { do(new Map().run(200)); }

class Map {
  def nearest(miles: Int[], done: Int[]): Int = {
    var v: Int; var best: Int; var town: Int;
    best = 1000; town = 0 - 1; v = 0;
    while (v < miles.length) {
      if (done[v] == 0 && miles[v] < best) { best = miles[v]; town = v; }
      v = v + 1;
    }
    return town;
  }

  def find(items: Int[], wanted: Int): Int = {
    var i: Int;
    i = 0;
    while (i < items.length && !(items[i] == wanted)) i = i + 1;
    return i;
  }

  def run(size: Int): Int = {
    var miles: Int[]; var done: Int[]; var i: Int; var town: Int; var tour: String;
    miles = new Int[size]; done = new Int[size];
    i = 0;
    while (i < size) { miles[i] = 1000; i = i + 1; }
    miles[11] = 5; miles[42] = 4; miles[43] = 3; miles[170] = 2; miles[199] = 1;
    tour = ""; i = 0;
    while (i < 6) {
      town = this.nearest(miles, done);
      if (0 < town) done[town] = 1;
      tour = tour + town + ";";
      i = i + 1;
    }
    println(tour);  // expect: 199;170;43;42;11;-1;
    println(this.find(miles, 4) + " " + this.find(miles, 2) + " " + this.find(miles, 7));
    // expect: 42 170 200
    return 0;
  }
}
