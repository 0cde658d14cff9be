#include "common/text.h"
#include "tests/support/support.h"

#define ASSERT_DECODES(bytes, expected)                                  \
    do {                                                                 \
        Fault fault;                                                     \
        char *text = text_decode(bytes, sizeof(bytes) - 1, "f", &fault); \
        cr_assert(text, "%s", fault.text);                               \
        cr_assert_str_eq(text, expected);                                \
        free(text);                                                      \
    } while (0)

Test(text, every_common_encoding_reads_alike)
{
    ASSERT_DECODES("x\xc3\xb3\n", "xó\n");
    ASSERT_DECODES("\xef\xbb\xbfx\xc3\xb3\r\n", "xó\n");
    ASSERT_DECODES("x\xf3\r", "xó\n");
    ASSERT_DECODES("\xff\xfex\0\xf3\0\r\0\n\0", "xó\n");
    ASSERT_DECODES("\xfe\xff\0x\0\xf3\0\n", "xó\n");
    ASSERT_DECODES("x\0\xf3\0\n\0", "xó\n");
    ASSERT_DECODES("\xff\xfe\0\0x\0\0\0", "x");
    ASSERT_DECODES("\xc3\xb3 \xf3 \x80", "ó ó €");
    ASSERT_DECODES("x\xc2\xa0y\xe2\x80\x8b\n\x1a", "x y\n");
    ASSERT_DECODES("\xe0\x80\x80 \xed\xa1\xa1 \xf4\xa1\xa1\xa1", "à€€ í¡¡ ô¡¡¡"); /* shaped like UTF-8 */
    ASSERT_DECODES("", "");
}

Test(text, binary_and_truncated_files_are_refused)
{
    Fault fault;
    cr_assert_null(text_decode("PK\3\4\0\0xyz", 9, "f", &fault));
    ASSERT_CONTAINS(fault.text, "not a text file");
    cr_assert_null(text_decode("\xff\xfex\0y", 5, "f", &fault));
    ASSERT_CONTAINS(fault.text, "cut short");
}

Test(text, limits_hold_for_files_and_endless_streams)
{
    Fault fault;
    cr_assert_null(text_read(scratch_file("five", "12345"), 4, &fault));
    ASSERT_CONTAINS(fault.text, "limit");
    char *text = text_read(scratch("five"), 5, &fault);
    cr_assert_str_eq(text, "12345");
    free(text);
    cr_assert_null(text_read("/dev/zero", 1 << 20, &fault));
    ASSERT_CONTAINS(fault.text, "limit of 1 MiB");
    cr_assert_null(text_read(scratch(""), 1 << 20, &fault));
    ASSERT_CONTAINS(fault.text, "Is a directory");
}

Test(text, numbers_are_whole_words_and_finite)
{
    double number = 0;
    cr_assert(text_to_number("1,5", true, &number) && number == 1.5);
    cr_assert(text_to_number("−2e-1", false, &number) && number == -0.2);
    const char *const bad[] = {"", "1,5", "nan", "inf", "1e999", "0x10", "1 2", "--1", "1m"};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        cr_assert_not(text_to_number(bad[i], false, &number), "%s", bad[i]);
}

Test(text, a_swap_of_two_letters_is_one_slip)
{
    cr_assert_eq(text_distance("steps", "steps"), 0);
    cr_assert_eq(text_distance("setps", "steps"), 1);
    cr_assert_eq(text_distance("kitten", "sitting"), 3);
    cr_assert_eq(text_distance("", "abc"), 3);
    cr_assert_eq(text_distance("abc", ""), 3);
}

Test(text, a_part_is_found_in_any_case)
{
    cr_assert_str_eq(text_find_in_any_case("# FrameRate: 25", "framerate"), "FrameRate: 25");
    cr_assert_null(text_find_in_any_case("frame", "framerate"));
}
