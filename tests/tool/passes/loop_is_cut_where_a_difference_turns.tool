// With a negative weight the difference wraps, so the guard must leave the loop as it is.
// c has: turn
program P {
  println(new Packer().pack(3));  // expect: 7
  println(new Packer().pack(0 - 2147483647));  // runtime error at 17: index 2147483647
}

class Packer {
  def pack(weight: Int): Int = {
    var old: Int[]; var best: Int[]; var room: Int; var rest: Int; var sum: Int;
    old = new Int[10]; best = new Int[10];
    room = 0;
    while (room < old.length) {
      rest = room - weight;
      if (rest < 0) best[room] = old[room];
      else
        best[room] = old[rest] + 1;
      room = room + 1;
    }
    room = 0; sum = 0;
    while (room < best.length) { sum = sum + best[room]; room = room + 1; }
    return sum;
  }
}
