package snsim.cli.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Mixin;
import snsim.control.registry.Policies;
import snsim.control.registry.PolicyKind;
import snsim.policy.PolicyDefinition;
import snsim.policy.Setting;

/** Lists the policies. */
@Command(
    name = "policies",
    description = "Lists the policies by kind, with their rules and settings.")
public final class PoliciesCommand extends BaseCommand implements Runnable {
  private static final int WIDTH = 100;
  private static final int NAME_WIDTH = 26;

  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  public void run() {
    Policies policies = plugins.policies();
    for (PolicyKind kind : PolicyKind.values()) {
      Help.TextTable table =
          Help.TextTable.forColumns(
              Help.defaultColorScheme(Help.Ansi.OFF),
              new Column(NAME_WIDTH, 2, Column.Overflow.SPAN),
              new Column(WIDTH - NAME_WIDTH, 0, Column.Overflow.WRAP));
      table.indentWrappedLines = 0;
      for (PolicyDefinition<?> policy : policies.ofKind(kind)) {
        // The space keeps a name that fills its column apart from the rule.
        table.addRowValues(policy.name() + " ", policy.rule());
        policy.traits().forEach(trait -> table.addRowValues("", trait.meaning()));
        for (Setting<?> setting : policy.settings()) {
          table.addRowValues(
              "  " + setting.name() + " = " + setting.defaultText(),
              setting.meaning() + " It takes " + setting.expected() + ".");
        }
      }
      stdout().printf("%s policies, chosen by %s%n%s%n", kind.word(), kind.chosenBy(), table);
    }
    stdout()
        .println(
            "Settings are shown with their defaults. Set one as control.settings.POLICY.SETTING.");
  }
}
