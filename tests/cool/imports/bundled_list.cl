import List;
class Main inherits IO {
  show(o : Object) : Object { case o of n : Int => out_int(n); s : String => out_string(s); esac };
  main() : Object {
    let list : List <- (new List).append(1).append("two").prepend(0), twin : List <- list.copy() in {
      twin.set(1, 9).append(3);
      out_int(twin.length());
      show(twin.get(1));
      out_int(if list.contains("two") and not list.contains(3) then 1 else 0 fi);
      while not list.is_empty() loop show(list.remove_first()) pool;
      show(list.append("\n").get(0));  -- expect: 49101two
      list.get(1);  -- expect: position 1 is outside a list of length 1
    }  -- expect: Abort called from class List
  };  -- status: 1
};
