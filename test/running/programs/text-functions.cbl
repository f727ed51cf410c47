       IDENTIFICATION DIVISION.
       PROGRAM-ID. MAIN.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 ONE     PIC X(8) VALUE ' Café 1'.
       01 TWO     PIC X(8).
       01 BLANKS  PIC X(5) VALUE SPACES.
       01 WIDE    PIC N(6) VALUE N' Café'.
       01 N       PIC 99 VALUE 4.
       PROCEDURE DIVISION.
           DISPLAY FUNCTION UPPER-CASE(ONE) '|'        *> =  CAFé 1 |
           DISPLAY FUNCTION LOWER-CASE(ONE(2:N)) '|'   *> = café|
           DISPLAY FUNCTION TRIM(FUNCTION UPPER-CASE(WIDE)) *> = CAFÉ
           DISPLAY FUNCTION REVERSE(FUNCTION TRIM(ONE TRAILING)) '|' *> = 1 éfaC |
           DISPLAY '|' FUNCTION TRIM(BLANKS) '|'       *> = ||
           MOVE FUNCTION TRIM(ONE) TO ONE TWO
           DISPLAY ONE TWO '|'                         *> = Café 1  Café 1  |
           MOVE 0 TO N
           INSPECT FUNCTION REVERSE(ONE) TALLYING N FOR LEADING SPACE
           DISPLAY N                                   *> = 02
           INSPECT ONE TALLYING N FOR CHARACTERS BEFORE SPACE
           DISPLAY N                                   *> = 06
           INSPECT ONE REPLACING FIRST SPACE BY '-'
           INSPECT ONE REPLACING LEADING SPACE BY '*' AFTER '1'
           INSPECT ONE REPLACING CHARACTERS BY '.' BEFORE 'f'
           DISPLAY ONE                                 *> = ..fé-1**
           GOBACK.
