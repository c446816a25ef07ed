program P {
  println(2 > 1);         // error: no `>` operator // hint: write `b < a`
  println(2 >= 1);        // error: no `>=` operator // hint: `!(a < b)`
  println(2 <= 1);        // error: no `<=` operator // hint: `!(b < a)`
  println(2 != 1);        // error: no `!=` operator // hint: `!(a == b)`
  println(2 % 1);         // error: no `%` operator // hint: `a - a / b * b`
  println(true & false);  // error: no `&` operator // hint: `&&`
  println(true | false);  // error: no `|` operator // hint: `||`
  println(-1);            // error: no unary minus // hint: write `0 - 1`
}
