class Base {
    total : Int;
    verb : String <- " has ";

    add(n : Int) : Int { total <- total + n };
    twin() : SELF_TYPE { copy() };
};

class Counter inherits Base {
    private digit(n : Int) : String { "0123456789".substr(n, 1) };
    label(who : String) : String { who.concat(verb).concat(digit(total)) };
    share(n : Int) : Int { total / n };
    dive(n : Int) : Int { dive(n + 1) + 1 };
    fill(values[] : Int) : Int { { values[1] <- total; 3; } };
};
