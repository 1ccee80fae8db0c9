package dev.lehmer.cli;

import java.util.stream.Collectors;

/** Makes the script that completes commands and options in bash and zsh. */
final class BashCompletion {
  /** Where it has nothing to offer, the shell falls back on file names. */
  private static final String TEMPLATE =
      """
      # Completion of lehmer's commands and options, for bash. In zsh, source it.
      if [ -n "${ZSH_VERSION:-}" ]; then
        autoload -U +X compinit bashcompinit && compinit && bashcompinit
      fi

      _complete_lehmer() {
        local word=${COMP_WORDS[COMP_CWORD]} offers=
        if [[ $COMP_CWORD == 1 || ${COMP_WORDS[1]} == help ]]; then
          offers='%s help --help --version'
        elif [[ $word == -* ]]; then
          case ${COMP_WORDS[1]} in
      %s    esac
        fi
        COMPREPLY=($(compgen -W "$offers" -- "$word"))
      }

      complete -o default -F _complete_lehmer lehmer
      """;

  private BashCompletion() {}

  static String script() {
    StringBuilder cases = new StringBuilder();
    for (String name : Commands.NAMES) {
      String options =
          Help.parameters(Commands.create(name)).stream()
              .flatMap(parameter -> parameter.names().stream())
              .collect(Collectors.joining(" "));
      cases.append("      " + name + ") offers='" + options + "' ;;\n");
    }
    return TEMPLATE.formatted(String.join(" ", Commands.NAMES), cases);
  }
}
