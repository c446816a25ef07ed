// A short side of a comparison stays with its operator.
// c has: \n {10}\S.*\) == 7 \|\|\n {6}Long_a
// A value moves down to keep its first call whole.
// c has: int32_t theFirstResult =\n {6}\(int32_t\)\(\(uint32_t\)Long_aMethodWithALongName\(self, .*\) -\n {10}\w
// An inner operand stands further in than the outer ones.
// c has: &&\n {10}Long_aM.*\) \|\|\n {6}\w
// An argument does not share a line with the end of one that was broken.
// c has: \),\n {6}12345\);
program LineBreaks {
    println(new Long().run(1, 2)); // expect: 12358
}

class Long {
    def aMethodWithALongName(a: Int, b: Int): Int = {
        return a + b;
    }

    def run(theFirstParameter: Int, theSecondOne: Int): Int = {
        var theFirstResult: Int;
        var is: Bool;
        theFirstResult = this.aMethodWithALongName(theFirstParameter, theSecondOne) - theSecondOne;
        if (this.aMethodWithALongName(theFirstParameter * theFirstResult, theSecondOne / 2) == 7 ||
            this.aMethodWithALongName(1, 2) == 4) println("no");
        is = (this.aMethodWithALongName(theFirstParameter, theSecondOne) < theFirstResult &&
              this.aMethodWithALongName(theFirstParameter, theSecondOne) < theSecondOne) ||
            theFirstResult < 0;
        if (is) println("no");
        return this.aMethodWithALongName(this.aMethodWithALongName(
            theFirstParameter * theFirstResult + theSecondOne * theSecondOne, theSecondOne * 4), 12345);
    }
}
