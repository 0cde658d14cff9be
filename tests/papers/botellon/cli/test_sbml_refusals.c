/* What the SBML reader refuses or warns of, and its limits. */
#include "tests/papers/botellon/cli/sbml_text.h"

#define X LIST("Parameters", PARAMETER("x", "1") PARAMETER("y", "1"))
#define OPEN "<sbml xmlns='http://www.sbml.org/sbml/level3/version1/core' level='3' version='1' "
#define MODEL                                               \
    "<model><listOfParameters><parameter id='x' value='4' " \
    "constant='true'/></listOfParameters></model></sbml>"

static Outcome read_model(int level, const char *model)
{
    return shell("throng-biopepa %s --final", sbml_file(level, model));
}

static Outcome read_text(const char *text)
{
    return shell("throng-biopepa %s --final", scratch_file("text", text));
}

static const char *repeated(const char *text, size_t times)
{
    char *all = keep(NEW(char, strlen(text) * times + 1));
    for (size_t i = 0; i < times; i++)
        memcpy(all + i * strlen(text), text, strlen(text) + 1);
    return all;
}

Test(sbml_refusals, what_is_not_supported_is_named)
{
    assert_refused(read_model(3, X LIST("Rules", RULE("y", "delay(x, 1)"))), "uses the delay function");
    assert_refused(read_model(3, X LIST("Rules", "<algebraicRule>{x - y}</algebraicRule>")),
                   "algebraic rules");
    const char *delayed = X LIST("Events", EVENT(TRIGGER("time > 1") "<delay>{%d}</delay>", SET("x", "7")));
    assert_refused(read_model(3, format(delayed, 2)), "delays are not supported");
    ASSERT_CONTAINS(read_model(3, format(delayed, 0)).out, "100,7,1");
    assert_refused(read_model(2, CELL("1") LIST("Species", AMOUNT("A", "1")) LIST(
                                     "Reactions", "<reaction id='r' fast='true'>" LIST(
                                                      "Reactants", PART("A", "1")) LAW("A") "</reaction>")),
                   "fast reactions");
    const char *package =
        OPEN "xmlns:p='http://www.sbml.org/sbml/level3/version1/%s/version1' p:required='%s'>" MODEL;
    assert_refused(read_text(format(package, "comp", "true")), "package 'comp'");
    assert_refused(read_text(format(package, "novel", "true")), "package 'novel'");
    ASSERT_CONTAINS(read_text(format(package, "layout", "false")).err, "package 'layout' is left out");
    ASSERT_CONTAINS(read_text(format(package, "novel", "false")).out, "100,4");
    assert_refused(
        read_text("<sbml xmlns='http://www.sbml.org/sbml/level1' level='1' version='2'><model/></sbml>"),
        "Level 1");
}

Test(sbml_refusals, a_broken_model_gets_its_cause)
{
    assert_refused(read_model(3, X "\n" LIST("Rules", RULE("x", "z"))), "model.xml:2: 'z' is not defined");
    assert_refused(read_model(3, X LIST("Rules", RULE("x", "y") RULE("y", "x"))), "in terms of itself");
    assert_refused(read_model(3, X LIST("Rules", RATE("x", "rateOf(x)"))), "depends on itself");
    assert_refused(read_model(3, X LIST("Rules", RULE("x", "1") RATE("x", "1"))), "two rules");
    assert_refused(read_model(3, X LIST("Rules", RULE("z", "1"))), "sets 'z'");
    assert_refused(read_model(3, X LIST("Rules", RULE("x", "f(1)"))), "function 'f' is not defined");
    assert_refused(read_model(3, LIST("FunctionDefinitions", FUNCTION("f", "a, f(a)"))
                                     X LIST("Rules", RULE("x", "f(1)"))),
                   "calls itself");
    assert_refused(read_model(3, LIST("Parameters", "<parameter id='k'/>" PARAMETER("x", "1"))
                                     LIST("Rules", RATE("x", "k"))),
                   "'k' has no value");
    assert_refused(read_model(3, LIST("Species", AMOUNT("A", "1"))), "in no compartment");
    assert_refused(read_model(3, CELL("1") LIST("Parameters", PARAMETER("c", "1"))), "used twice");
    assert_refused(read_model(3, X "<listOfSurprises/>"), "listOfSurprises");
    assert_refused(read_model(2, X "<listOfSurprises/>"), "listOfSurprises");
    assert_refused(read_model(3, LIST("Parameters", PARAMETER("x", "1,5"))), "value");
    assert_refused(read_text(OPEN "><model>"), "cut off");
    assert_refused(read_text(OPEN "><model></mode></sbml>"), "mismatch");
    assert_refused(read_text("<html><body>404</body></html>"), "no SBML");
    const Outcome endless = read_model(3, X LIST("Events", EVENT(TRIGGER("time > 1 && x > 0"), SET("x", "-1"))
                                                               EVENT(TRIGGER("x < 0"), SET("x", "1"))));
    ASSERT_CONTAINS(endless.err, "without end");
}

Test(sbml_refusals, what_is_left_out_or_assumed_is_said)
{
    const Outcome outcome = read_model(
        2, LIST("Compartments", "<compartment id='c'/>")
               LIST("Species",
                    "<species id='A' initialConcentration='3'/><species "
                    "id='B'/>") "<listOfParameters/>" LIST("Constraints", "<constraint>{A < 5}</constraint>")
                   LIST("Reactions", REACTION("r", LIST("Reactants", PART("A", "1")))));
    ASSERT_CONTAINS(outcome.err, "'c' has no size");
    ASSERT_CONTAINS(outcome.out, "100,3,0");
    ASSERT_CONTAINS(outcome.err, "'B' has no initial amount");
    ASSERT_CONTAINS(outcome.err, "constraints are not checked");
    ASSERT_CONTAINS(outcome.err, "'r' has no kinetic law");
}

/* A decay in Level 2, with these attributes for the unit of substance, and these for the species. */
static const char *decay(const char *unit, const char *attributes)
{
    const char *units = "<listOfUnitDefinitions><unitDefinition id='substance'><listOfUnits><unit "
                        "%s/></listOfUnits></unitDefinition></listOfUnitDefinitions>";
    const char *species = LIST("Species", "<species id='s1' name='Calm' initialAmount='9' %s/>");
    const char *law = "{k * s1}" LIST("Parameters", "<parameter id='k' value='1' constant='true'/>");
    const char *reactions = LIST("Reactions", REACTION("r", "%s<kineticLaw>%s</kineticLaw>"));
    return sbml_file(2, format("%s%s%s%s", *unit ? format(units, unit) : "", CELL("1"),
                               format(species, attributes),
                               format(reactions, LIST("Reactants", PART("s1", "1")), law)));
}

Test(sbml_refusals, amounts_in_moles_get_a_warning_wherever_they_are_taken_as_counts)
{
    const char *path = decay("kind='mole' scale='-6'", "");
    cr_assert_str_empty(shell("throng-biopepa %s", path).err);
    ASSERT_CONTAINS(shell("throng-biopepa %s --method lna", path).err,
                    "the unit of 's1' is 6.02e+17 molecules");
    ASSERT_CONTAINS(shell("throng-biopepa compare %s --until 1", path).err, "6.02e+17 molecules");
    ASSERT_CONTAINS(shell("throng-biopepa %s --method ssa", decay("", "substanceUnits='gram'")).err,
                    "is a mass");
    cr_assert_str_empty(shell("throng-biopepa %s --method ssa", decay("kind='item'", "")).err);
    cr_assert_str_empty(shell("throng-biopepa %s --method ssa", decay("", "")).err);
}

Test(sbml_refusals, a_name_or_a_local_parameter_in_a_setting_gets_its_id)
{
    const char *path = decay("", "");
    assert_refused(shell("throng-biopepa %s --set Calm=5", path), "did you mean s1?");
    assert_refused(shell("throng-biopepa %s --set k=5", path), "did you mean r.k?");
    assert_refused(shell("throng-biopepa %s --set j=5", path), "REACTION.PARAMETER");
}

Test(sbml_refusals, a_file_reads_as_people_save_it)
{
    const char *path = scratch_file(
        "saved", "\n <?xml version='1.0' encoding='ISO-8859-1'?>\r\n<!-- M\xfcller <!DOCTYPE -->\r\n" OPEN
                 "><notes>R&nbsp;<b a='>'>\xb5M</b><![CDATA[</notes>]]></notes>" MODEL);
    const Outcome plain = shell("throng-biopepa %s --final", path);
    cr_assert_str_eq(plain.out, "time,x\n100,4\n", "%s", plain.err);
    cr_assert_str_eq(shell("iconv -f latin1 -t utf-16 %s | throng-biopepa /dev/stdin --final", path).out,
                     plain.out);
}

Test(sbml_refusals, a_file_cannot_bring_in_another)
{
    const char *other = scratch_file("other.xml", "<parameter id='secret' value='1' constant='true'/>");
    const char *model = OPEN "><model><listOfParameters>%s</listOfParameters></model></sbml>";
    assert_refused(
        read_text(format("<!DOCTYPE sbml [<!ENTITY e SYSTEM '%s'>]>%s", other, format(model, "&e;"))),
        "DOCTYPE");
    const Outcome included = read_text(
        format(model, format("<include xmlns='http://www.w3.org/2001/XInclude' href='%s'/>", other)));
    assert_refused(included, "include");
}

Test(sbml_refusals, nesting_and_size_have_limits)
{
    const char *model = X LIST(
        "Rules", RATE("x", "1") "<assignmentRule variable='y'><math "
                                "xmlns='http://www.w3.org/1998/Math/MathML'>%s%s%s</math></assignmentRule>");
    const char *x = "<ci>x</ci>";
    ASSERT_CONTAINS(
        read_model(3, format(model, repeated("<apply><minus/>", 990), x, repeated("</apply>", 990))).out,
        "100,101,101");
    assert_refused(
        read_model(3, format(model, repeated("<apply><minus/>", 1000), x, repeated("</apply>", 1000))),
        "limit of 1000 levels");
    ASSERT_CONTAINS(read_model(3, format(model, "<apply><plus/>", repeated(x, 19990), "</apply>")).out,
                    "100,101,2018990");
    assert_refused(read_model(3, format(model, "<apply><plus/>", repeated(x, 20001), "</apply>")),
                   "limit of 20000 operations");
    const char *functions = FUNCTION("f0", "a, a");
    for (int i = 1; i <= 60; i++)
        functions = format("%s" FUNCTION("f%d", "a, f%d(a + 1) * f%d(a + 2)"), functions, i, i - 1, i - 1);
    assert_refused(
        read_model(
            3, format(LIST("FunctionDefinitions", "%s") X LIST("Rules", RULE("y", "f60(time)")), functions)),
        "terms and operations");
}
