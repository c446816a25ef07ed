class Main inherits IO {
  main() : Object { {
    out_string("\a\0\r\"\\\n");            -- expect: a0r"\
    out_int("\b\t\n\f".length());
    out_string(if "\t" = "	" then "\n" else "" fi);  -- expect: 4
    out_string("one\
two??/%d é\n");
    -- expect: one
    -- expect: two??/%d é
  } };
};
