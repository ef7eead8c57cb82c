<?xml version="1.0" encoding="UTF-8"?>
<!-- The number of a record in the Sudoc. One nine-digit number in eleven passes its check by chance. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <!-- The PPN of a UNIMARC or Sudoc record, or ''. -->
  <xsl:function name="cw:ppn" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="stated" as="xs:string" select="cw:stated-ppn($record)"/>
    <xsl:sequence select="
        if ($stated ne '') then $stated
        else ($record/f001[1] ! normalize-space()[cw:passes-ppn-check(.)][not(cw:is-from-elsewhere($record))], '')[1]"/>
  </xsl:function>

  <!-- The PPN where the record shows it to be one: by an address, a label, or traces of a stay in the Sudoc. -->
  <xsl:function name="cw:stated-ppn" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="address" as="xs:string" select="normalize-space($record/f003[1])"/>
    <xsl:variable name="own" as="xs:string?" select="
        if ($source-format eq 'sudoc' and string-length($address) eq 9) then upper-case($address) else cw:labelled-ppn($address)"/>
    <xsl:sequence select="
        if (exists($own)) then $own
        else (
          ($record/f001 ! normalize-space(), $record/(f033 | f035)[not(contains(., '&#9;9sudoc'))] ! cw:first(., 'a')) ! cw:labelled-ppn(.),
          ($record/f001, $record/f009) ! normalize-space()[cw:passes-ppn-check(.)][cw:has-sudoc-traces($record)],
          '')[1]"/>
  </xsl:function>

  <!-- Nothing unless the text names the Sudoc or IdRef. Other PICA catalogues also say PPN, but with their own name. -->
  <xsl:function name="cw:labelled-ppn" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="length" as="xs:integer" select="string-length($text)"/>
    <xsl:if test="$length ge 12 and contains('(hHpPwWsSiI', substring($text, 1, 1))">
      <xsl:variable name="label" as="xs:string" select="lower-case(substring($text, 1, $length - 9))"/>
      <xsl:sequence select="
          upper-case(substring($text, $length - 8))[
            if (ends-with($label, 'sudoc.fr/') or ends-with($label, 'idref.fr/')) then matches(., '^\d{8}[\dX]$')
            else translate($label, '(): ', '') = ('ppn', 'sudoc', 'idref', 'abes') and cw:passes-ppn-check(.)]"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cw:passes-ppn-check" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        string-length($text) eq 9 and translate(substring($text, 1, 8), '0123456789', '') eq ''
        and substring($text, 9) eq substring(
          '0X987654321', sum(string-to-codepoints(substring($text, 1, 8)) ! ((. - 48) * (10 - position()))) mod 11 + 1, 1)"/>
  </xsl:function>

  <xsl:function name="cw:has-sudoc-traces" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="
        ($record/f003, $record/f801 ! cw:first(., 'b'), $record/f035 ! cw:first(., '9')) ! lower-case(.) = ('abes', 'sudoc', 'idref')
        or exists($record/f930[1][matches(., '\t5\d{9}:\d{8}[\dX](\d\d)?(\t|$)')])"/>
  </xsl:function>

  <!-- The record names another system as its own, or was not catalogued in France. -->
  <xsl:function name="cw:is-from-elsewhere" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="language" as="xs:string" select="
        lower-case(substring(cw:first($record/f100[1], 'a'), if ($is-authority) then 10 else 23, 3))"/>
    <xsl:variable name="countries" as="xs:string*" select="$record/f801 ! upper-case(cw:first(., 'a'))[.]"/>
    <xsl:sequence select="
        exists($record/f003)
        or (translate($language, ' |-#', '') ne '' and not($language = ('fre', 'fra')))
        or (exists($countries) and not($countries = 'FR'))
        or exists($record/f035[ends-with(cw:first(., 'a'), ')' || normalize-space($record/f001[1]))])"/>
  </xsl:function>

</xsl:stylesheet>
