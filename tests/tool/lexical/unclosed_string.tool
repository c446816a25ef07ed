program P {
  println("open);
  println(1);
  println(1 + true);  // error: an operand of `+`
}
// error at 2: this string is never closed
