// Every method that the call may reach gets the same array, and one of them stores a large number.
program Heirs {
  println(new User().use(new Filler())); // expect: 2
  println(new User().use(new LargeFiller())); // expect: 2000
}
// c lacks: rt_int8_array
class Filler {
  def fill(cells: Int[], place: Int): Int[] = { cells[place] = 1; return cells; }
}

class LargeFiller extends Filler {
  def fill(cells: Int[], place: Int): Int[] = { cells[place] = 1000; return cells; }
}

class User {
  def use(filler: Filler): Int = {
    var cells: Int[];
    var sum: Int;
    var i: Int;
    cells = new Int[2];
    sum = 0;
    i = 0;
    while (i < 2) {
      sum = sum + filler.fill(cells, i)[i];
      i = i + 1;
    }
    return sum;
  }
}
