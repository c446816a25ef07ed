class inherits IO { };        -- error: expected a type
class Second inherits { };    -- error: expected a type
clas Third { };               -- error: but found `clas` -- hint: did you mean `class`?
class Main { x : ; };         -- error: expected a type
