class Twice { };
class Twice { };       -- error: class `Twice` is declared twice
class Object { };      -- error: the basic class `Object` cannot be defined again
class IO { };          -- error: the basic class `IO`
class Int { };         -- error: the basic class `Int`
class Bool { };        -- error: the basic class `Bool`
class String { };      -- error: the basic class `String`
class SELF_TYPE { };   -- error: a class cannot be named `SELF_TYPE`
class Main { main() : Object { 0 }; };
