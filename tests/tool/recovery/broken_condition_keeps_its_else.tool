program P {
  if ((1 + ) < 2 && true) {  // error: expected an expression
    println(1);
  } else {
    println(2);
  }
  if (true) println(1 2);    // error: expected `)`
  else println(3);
}
