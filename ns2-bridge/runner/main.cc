#include <unistd.h>

#include <cstdio>
#include <string>
#include <vector>

#include "model/interpreter.h"
#include "model/module.h"
#include "run/runner-main.h"
#include "runner/simulation.h"

/** The runner's main. Tcl's `load` calls it, and it does not return. */
extern "C" int Backhoprunner_Init(Tcl_Interp* tcl) {
  using namespace backhop;
  Backhop_Init(tcl);
  ns2::OrExit([] {
    const std::vector<std::string> words = ns2::ListItems(ns2::Eval("set argv"), "argv");
    std::vector<std::string> arguments{"ns2-runner"};
    for (const std::string& word : words) {
      // Tcl has decoded them in the locale's encoding.
      Tcl_DString native;
      arguments.emplace_back(Tcl_UtfToExternalDString(nullptr, word.c_str(), -1, &native));
      Tcl_DStringFree(&native);
    }
    std::vector<const char*> argv;
    argv.reserve(arguments.size());
    for (const std::string& argument : arguments) {
      argv.push_back(argument.c_str());
    }
    const int status = run::RunnerMain(static_cast<int>(argv.size()), argv.data(), ns2::Simulate);
    std::fflush(nullptr);
    _exit(status);
  });
  return TCL_ERROR;
}
