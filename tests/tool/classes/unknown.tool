program P {}
class Shape {}
class A extends Shpae {          // error: no class `Shpae` // hint: did you mean `Shape`?
  var n: int;                    // error: no class `int` // hint: `Int`
  var b: boolean;                // error: no class `boolean` // hint: `Bool`
  def f(): void = {              // error: no class `void` // hint: returns a value
    return this.inherited(field);
  }
}
