// c has: s = Append_\w+\(&s_draft,
// c has: s = Prepend_\w+\(&s_draft,
// c has: s = rt_finish_draft\(&s_draft, s,
// A string that another variable may hold is no draft.
// c lacks: shared_draft
program P { do(new Lines().run()); }

class Lines {
  var nothing: String;

  def after(s: String, n: Int): String = {
    while (0 < n) { s = s + n + "."; n = n - 1; }
    return s;
  }

  def before(s: String, n: Int): String = {
    while (0 < n) { s = n + "." + s; n = n - 1; }
    return s;
  }

  def both(n: Int): String = {
    var s: String;
    s = "|";
    while (0 < n) { s = s + ")"; println(s); s = "(" + s; n = n - 1; }
    return s;
  }

  def second(): String = {
    var shared: String; var kept: String; var i: Int;
    shared = ""; kept = ""; i = 0;
    while (i < 4) { shared = shared + i; if (i == 1) kept = shared; i = i + 1; }
    return kept + " " + shared;
  }

  def run(): Int = {
    var one: String; var other: String;
    one = this.after("a", 3); other = this.before("b", 3);
    println(one + " " + other);  // expect: a3.2.1. 1.2.3.b
    println(this.after(one, 0) == one);  // expect: true
    println(this.after(one, 1) == this.after(one, 1));  // expect: false
    println(this.after(nothing, 1) + " " + this.before(nothing, 1));  // expect: null1. 1.null
    println(this.both(2));
    // expect: |)
    // expect: (|))
    // expect: ((|))
    println(this.second());  // expect: 01 0123

    // These outgrow their drafts.
    println(this.after("", 82));
    // expect: 82.81.80.79.78.77.76.75.74.73.72.71.70.69.68.67.66.65.64.63.62.61.60.59.58.57.56.55.54.53.52.51.50.49.48.47.46.45.44.43.42.41.40.39.38.37.36.35.34.33.32.31.30.29.28.27.26.25.24.23.22.21.20.19.18.17.16.15.14.13.12.11.10.9.8.7.6.5.4.3.2.1.
    println(this.before("", 82));
    // expect: 1.2.3.4.5.6.7.8.9.10.11.12.13.14.15.16.17.18.19.20.21.22.23.24.25.26.27.28.29.30.31.32.33.34.35.36.37.38.39.40.41.42.43.44.45.46.47.48.49.50.51.52.53.54.55.56.57.58.59.60.61.62.63.64.65.66.67.68.69.70.71.72.73.74.75.76.77.78.79.80.81.82.
    return 0;
  }
}
