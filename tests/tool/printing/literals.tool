// c has: RT_LITERAL\(Text_spaces, "  "\)
// c has: RT_LITERAL\(Text_no_close, "no \)"\)
// c has: RT_LITERAL\(Text_Hello_you, "Hello, you!"\)
// c has: RT_LITERAL\(Text_digits, "3.1415
// c has: Append_text_comma_number\(&line_draft, RT_AT
program Literals {
    println(new Texts().all()); // expect: [  no )Hello, you!3.14159265358979323846264, 0, 1]
}

class Texts {
    var digits: String;

    def same(text: String): String = {
        return text;
    }

    def all(): String = {
        var line: String;
        var i: Int;
        digits = "3.14159265358979323846264";
        line = this.same("  ") + this.same("no )") + this.same("Hello, you!") + digits;
        i = 0;
        while (i < 2) {
            line = line + ", " + i;
            i = i + 1;
        }
        return "[" + line + "]";
    }
}
