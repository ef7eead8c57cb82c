<?xml version="1.0" encoding="UTF-8"?>
<!-- The dates of 100 and the dates of the system fields, in both directions. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- DD-MM-YY as YYYYMMDD, or nothing. A year that has not come yet belongs to the last century. -->
  <xsl:function name="cw:sudoc-long-date" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:if test="matches($text, '^\d\d-\d\d-\d\d$')">
      <xsl:variable name="year" as="xs:string" select="substring($text, 7)"/>
      <xsl:sequence select="
          (if ($year gt substring($options('today'), 3, 2)) then '19' else '20') || $year || substring($text, 4, 2) || substring($text, 1, 2)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cw:sudoc-short-date" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$text[matches(., '^\d{8}$')] ! string-join((substring(., 7), substring(., 5, 2), substring(., 3, 2)), '-')"/>
  </xsl:function>

  <!-- Positions 8 to 16 of UNIMARC 100 $a. The second date is the first of these subfields that has a row. -->
  <xsl:function name="cw:sudoc-coded-dates" as="xs:string">
    <xsl:param name="ind1" as="xs:string"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="is-continuing" as="xs:boolean"/>
    <xsl:variable name="types" as="map(*)" select="
        if ($is-continuing) then $codes('sudoc-dates:continuing>unimarc') else $codes('sudoc-dates:other>unimarc')"/>
    <xsl:variable name="start" as="xs:string" select="(if ($ind1 eq '1') then '1' else '0') || '#$a'"/>
    <xsl:variable name="is-open" as="xs:boolean" select="$is-continuing or matches(cw:values($subfields, 'd')[1], '[\-–][ .]*$')"/>
    <xsl:variable name="second" as="xs:string?" select="
        (if ($is-continuing) then ('d', 'b') else ('e', 'f', 'b', 'd'[$is-open]))
          [cw:values($subfields, .)[1]][map:contains($types, $start || '$' || .)][1]"/>
    <xsl:variable name="first" as="xs:string" select="cw:sudoc-coded-year(cw:values($subfields, 'a')[1])"/>
    <xsl:sequence select="
        if (empty($subfields)) then 'u        '
        else if (empty($second)) then $types($start) || $first || '    '
        else $types($start || '$' || $second) || $first
          || (if ($second eq 'd') then '9999' else cw:sudoc-coded-year(cw:values($subfields, $second)[1]))"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-coded-year" as="xs:string">
    <xsl:param name="year" as="xs:string?"/>
    <xsl:sequence select="cw:sudoc-padded(translate(normalize-space($year)[matches(., '^[\dXx.?]{4}$')], 'Xx.?', '    '), 4)"/>
  </xsl:function>

  <!-- The indicators, then the subfields, of the Sudoc's 100; nothing if there is no date at all. -->
  <xsl:function name="cw:sudoc-date-subfields" as="xs:string*">
    <xsl:param name="coded" as="xs:string"/>
    <xsl:param name="is-continuing" as="xs:boolean"/>
    <xsl:variable name="type" as="xs:string" select="substring($coded, 1, 1)"/>
    <xsl:variable name="years" as="xs:string+" select="(2, 6) ! replace(cw:sudoc-padded(substring($coded, ., 4), 4), '\D', 'X')"/>
    <xsl:variable name="shape" as="xs:string" select="(cw:sudoc-date-shape($type, $is-continuing), if ($years[2] = ('XXXX', '9999')) then '1#$a' else '1#$a$b')[1]"/>
    <xsl:variable name="second" as="xs:string" select="substring($shape, 6)"/>
    <xsl:if test="$years != 'XXXX' or $type = ('a', 'b')">
      <xsl:sequence select="
          substring($shape, 1, 1) || ' ', 'a' || $years[1],
          if ($second eq 'd' or ($second eq 'b' and $years[2] eq '9999')) then 'd' || $years[1] || '-...'
          else if ($second eq '' or ($years[2] eq 'XXXX' and starts-with($shape, '1'))) then ()
          else $second || $years[2]"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cw:sudoc-date-shape" as="xs:string?">
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="is-continuing" as="xs:boolean"/>
    <xsl:variable name="shapes" as="xs:string*" select="$codes('sudoc-dates:unimarc>continuing')($type), $codes('sudoc-dates:unimarc>other')($type)"/>
    <xsl:sequence select="if ($is-continuing) then $shapes[1] else $shapes[last()]"/>
  </xsl:function>

</xsl:stylesheet>
