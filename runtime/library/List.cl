-- A list of any objects, for `import List;`. Positions count from 0. Adding at either end and
-- removing the first element take constant time; `get` and `set` walk from the front.
class List {
  private first : ListCell;
  private last : ListCell;
  private count : Int;

  length() : Int { count };
  is_empty() : Bool { count = 0 };

  append(item : Object) : SELF_TYPE {
    let cell : ListCell <- new ListCell in {
      cell.item <- item;
      if count = 0 then first <- cell else last.next <- cell fi;
      last <- cell;
      count <- count + 1;
      self;
    }
  };

  prepend(item : Object) : SELF_TYPE {
    let cell : ListCell <- new ListCell in {
      cell.item <- item;
      cell.next <- first;
      if count = 0 then last <- cell else 0 fi;
      first <- cell;
      count <- count + 1;
      self;
    }
  };

  get(position : Int) : Object { cell_at(position).item };
  set(position : Int, item : Object) : SELF_TYPE { { cell_at(position).item <- item; self; } };

  remove_first() : Object {
    let cell : ListCell <- cell_at(0) in {
      first <- cell.next;
      count <- count - 1;
      if count = 0 then last <- first else 0 fi;
      cell.item;
    }
  };

  -- Compares with `=`.
  contains(item : Object) : Bool {
    let cell : ListCell <- first in {
      while not isvoid cell and not cell.item = item loop cell <- cell.next pool;
      not isvoid cell;
    }
  };

  -- The copy has cells of its own, and shares the elements.
  copy() : SELF_TYPE {
    let twin : SELF_TYPE <- self@Object.copy(), cell : ListCell in {
      twin.first <- twin.last <- cell;
      twin.count <- 0;
      for (cell <- first; not isvoid cell; cell <- cell.next) loop twin@List.append(cell.item) pool;
      twin;
    }
  };

  private cell_at(position : Int) : ListCell {
    let cell : ListCell <- first, i : Int in {
      if position < 0 or position >= count then {
        (new IO).out_string("position ").out_int(position)
                .out_string(" is outside a list of length ").out_int(count).out_string("\n");
        self@Object.abort();
      } else 0 fi;
      for (i <- 0; i < position; i <- i + 1) loop cell <- cell.next pool;
      cell;
    }
  };
};

class ListCell {
  item : Object;
  next : ListCell;
};
