class Safe {
  private code : Int;
  private open() : Int { 0 };
  private shut() : Int { 0 };
  weigh() : Int { 0 };
};
class Vault inherits Safe {
  peek() : Int { code };           -- error: `code` is private to class `Safe`
  shut() : Int { 1 };              -- error: is private to class `Safe` -- hint: cannot reuse its name
  private weigh() : Int { 1 };     -- error: the private method `weigh` overrides one of class `Safe`
};
class Main {
  private main() : Object { {      -- error: `main` cannot be private
    (new Safe).code <- 1;          -- error: `code` is private to class `Safe`
    (new Vault).open();            -- error: `open` is private to class `Safe`
    (new Safe).cod;                -- error: class `Safe` has no attribute `cod`
  } };
};
