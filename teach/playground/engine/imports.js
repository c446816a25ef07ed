// The one thing that the engine asks of its worker. This is a library for Emscripten's linker.
/* global addToLibrary, Module, UTF8ToString, stringToNewUTF8 */
addToLibrary({
  run_bison__deps: ['$UTF8ToString', '$stringToNewUTF8'],
  run_bison: (request) => stringToNewUTF8(Module.runBison(UTF8ToString(request))),
});
