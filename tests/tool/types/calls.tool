program P {
  do(new Cell().isOpne());       // error: class `Cell` has no method `isOpne` // hint: `isOpen`
  do("s".size());                // error: cannot call `size` on `String`
  do(new Cell().isOpen(1));      // error: takes 0 arguments, but 1 was given
  do(new Cell().link(new Cell()));  // error: argument 1 of `link` must be `Door`
  do(new Cell().link(new Door()).isOpen());
}
class Cell {
  def isOpen(): Bool = { return true; }         // note: `isOpen` is declared here
  def link(d: Door): Cell = { return d; }       // note: the parameter is declared here
}
class Door extends Cell {}
