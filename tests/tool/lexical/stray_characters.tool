program P {
  println(1 # 2);      // error: unexpected character `#`
  println(“hello”);    // error: curly quote `“` (U+201C) // hint: write a plain `"`
  println("hello”);    // error: curly quote `”` // column: 17
  println(3 – 2);      // error: en dash // hint: write a plain `-`
  println(3 × 2);      // error: multiplication sign
  println(1 ☃ 2);      // error: unexpected character `☃` (U+2603)
}
