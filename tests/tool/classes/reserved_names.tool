program P {
  do(new P());             // error: `P` is the program's name
}
class Object {}            // error: cannot be named `Object`
class A extends P {}       // error: `P` is the program's name
