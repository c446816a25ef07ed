program P { println(1 +); println(2 *); }  // error: found `)` // error: found `)`
