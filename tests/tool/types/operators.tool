program P {
  println(1 - "s");           // error: an operand of `-` must be `Int`
  println(true < false);      // error: an operand of `<` must be `Int`
  println(1 && true);         // error: an operand of `&&` must be `Bool`
  println(!1);                // error: the operand of `!`
  println("s" + true);        // error: must be `Int` or `String`
  println(1 == "s");          // error: cannot compare `Int` with `String`
  println("s".length);        // error: before `.length` // hint: only arrays
  do(new Int[true]);          // error: the size of an array
  println(((1 + true) * 2 < 3) && false);  // error: an operand of `+`
}
