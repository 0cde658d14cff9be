#include "common/json.h"
#include "common/output.h"
#include "common/random.h"
#include "common/table.h"
#include "common/text.h"
#include "tests/support/support.h"

Test(csv, separators_are_detected)
{
    const char *const texts[] = {"a,b c\n1,2\n",       "a;b c;;\n;;;\n1;2",
                                 "a\tb c\n\n1\t2\n",   "# x;y;z\n a , \"b c\" \n1,2\t\n",
                                 "a  \"b c\"\n1 2 \n", "sep=:\na:b c\n1:2\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        Fault fault;
        Csv *csv = csv_parse(texts[i], "f", &fault);
        cr_assert(csv && csv->count == 2 && csv->rows[0].count == 2, "%s", texts[i]);
        cr_assert_eq(csv_number(csv, 1, "b c"), 2);
        csv_free(csv);
    }
}

Test(csv, decimal_commas_do_not_split_a_semicolon_file)
{
    Fault fault;
    Csv *csv = csv_parse("a;1,5\nb;2,5\n", "f", &fault);
    cr_assert_str_eq(csv->rows[1].cells[1], "2,5");
    csv_free(csv);
}

Test(csv, a_table_saved_by_a_spreadsheet_gives_the_same_numbers)
{
    Csv *csv = csv_load(scratch_file("t.csv", "Low;N;n\r\n0,4;1;2\r\n"));
    cr_assert_eq(csv_number(csv, 1, "low"), 0.4);
    cr_assert_eq(csv_number(csv, 1, "n"), 2);
    csv_free(csv);
}

Test(csv, any_text_that_a_table_writes_is_read_back)
{
    enum { ROWS = 40, LENGTH = 8 };
    for (uint64_t seed = 0; seed < 50; seed++) {
        Random random = random_stream(seed, 0, 0);
        char texts[ROWS][LENGTH + 1] = {""};
        Table *table = table_open(output_open(scratch("t.csv")), "text,row");
        for (int row = 0; row < ROWS; row++) {
            for (int i = 0; i < LENGTH; i++) { /* the reader trims a cell, so its ends are no white space */
                const char *letters = i == 0 || i == LENGTH - 1 ? "a1,;|#\"=-" : "a1,;|#\"= \t\n";
                texts[row][i] = letters[random_below(&random, strlen(letters))];
            }
            table_text(table, texts[row]);
            TABLE_ROW(table, row);
        }
        table_close(table);
        Csv *csv = csv_load(scratch("t.csv"));
        cr_assert_eq(csv->count, ROWS + 1);
        for (size_t row = 0; row < ROWS; row++) {
            const char *cell = csv_text(csv, row + 1, "text");
            cr_assert_str_eq(cell + (*cell == '\''), texts[row]);
            cr_assert_eq(csv_number(csv, row + 1, "row"), row);
        }
        csv_free(csv);
    }
}

Test(csv, an_open_quote_is_named_by_its_line)
{
    Fault fault;
    cr_assert_null(csv_parse("a,b\n\"x\ny\",2\n\"z,3\n", "f", &fault));
    ASSERT_CONTAINS(fault.text, "f:4:");
}

Test(table, text_stays_text_and_numbers_keep_their_digits)
{
    Table *table = table_open(output_open(scratch("t.csv")), "name,x,y");
    table_text(table, "=HYPERLINK(\"x\"),1");
    TABLE_ROW(table, 123456789012.0, 1.0 / 3);
    table_text(table, "-1");
    TABLE_ROW(table, -0.0, NAN);
    table_close(table);
    cr_assert_str_eq(read_file(scratch("t.csv")),
                     "name,x,y\n\"'=HYPERLINK(\"\"x\"\"),1\",123456789012,0.3333333333\n-1,0,NaN\n");
}

Test(output, an_older_file_stands_until_the_new_one_is_whole)
{
    const char *path = scratch_file("t", "old");
    FILE *stream = output_open(path);
    fputs("new", stream);
    fflush(stream);
    cr_assert_str_eq(read_file(path), "old");
    output_close(stream);
    cr_assert_str_eq(read_file(path), "new");
}

Test(json, text_stays_text_and_a_nan_is_null)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = text_stream(&text, &size);
    json_put_text(out, "[", "a\"b\\\n\u00e9");
    json_put_text(out, ",", NULL);
    json_put_number(out, ",", 0.25);
    json_put_number(out, ",", NAN);
    json_put_flag(out, ",", true);
    fclose(out);
    cr_assert_str_eq(keep(text), "[\"a\\\"b\\\\\\u000a\u00e9\",\"\",0.25,null,true");
}
