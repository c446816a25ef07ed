// c has: rt_choose\(\s*0 < roads
program P { do(new Towns().run()); }

class Towns {
  def relax(far: Int[], to: Int, distance: Int): Bool = {
    var is_nearer: Bool;
    is_nearer = distance < far[to];
    if (is_nearer) far[to] = distance;
    return is_nearer;
  }

  def leave(roads: Int[], far: Int[], start: Int): Int = {
    var to: Int;
    to = 0;
    while (to < roads.length) {
      if (0 < roads[to]) do(this.relax(far, to, start + roads[to]));
      to = to + 1;
    }
    return 0;
  }

  def run(): Int = {
    var roads: Int[]; var far: Int[];
    roads = new Int[3]; roads[1] = 200; roads[2] = 900;
    far = new Int[3]; far[0] = 500; far[1] = 500; far[2] = 500;
    do(this.leave(roads, far, 10));
    println(far[0] + " " + far[1] + " " + far[2]);  // expect: 500 210 500
    return 0;
  }
}
