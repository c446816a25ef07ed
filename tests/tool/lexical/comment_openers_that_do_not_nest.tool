program P {
  /* a /* b */ println("*/"); // expect: */
  /* c /* d */ println(2 */* e */ 3); // expect: 6
  /* f /* g */ // */
}
