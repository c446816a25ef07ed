class Main inherits IO {
  x : Int <- 3                  -- error: expected `;`
  y : Int                       -- error: expected `;`
  main() : Object { {
    x <- y + 1                  -- error: expected `;`
    out_int(nowhere);           -- error: there is no variable `nowhere`
    case x of
      i : Int => i              -- error: expected `;`
      o : Object => elsewhere;  -- error: there is no variable `elsewhere`
    esac;
  } };
};
