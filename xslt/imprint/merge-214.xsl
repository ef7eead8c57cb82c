<?xml version="1.0" encoding="UTF-8"?>
<!-- 214 back to 210, for a system that lacks 214. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <!-- Each statement of publication or production makes a 210. The other statements join the first one
       with their sequence indicator and script, or failing that the very first. -->
  <xsl:function name="cw:merged-214" as="xs:string*">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="statements" as="element()+" select="$record/f214"/>
    <xsl:variable name="heads" as="element()+" select="
        let $main := $statements[not(cw:ind2(.) = ('2', '3', '4'))][exists(cw:subfields(.)[contains('abcd', cw:code(.))])]
        return if (exists($main)) then $main else $statements[1]"/>
    <xsl:for-each-group select="$statements" group-by="
        let $this := ., $alike := $heads[cw:ind1(.) eq cw:ind1($this)]
        return generate-id(($this intersect $heads, $alike[cw:first(., '7') eq cw:first($this, '7')], $alike, $heads)[1])">
      <xsl:sequence select="cw:merged-statement(current-group() intersect $heads, current-group())"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cw:merged-statement" as="xs:string">
    <xsl:param name="head" as="element()"/>
    <xsl:param name="statements" as="element()+"/>
    <xsl:variable name="record" as="element()" select="$head/.."/>
    <xsl:variable name="main" as="xs:string*" select="$statements[not(cw:ind2(.) = ('2', '3', '4'))] ! cw:abbreviated(.)"/>
    <xsl:variable name="distribution" as="xs:string*" select="
        $statements[cw:ind2(.) eq '2'] ! cw:abbreviated(.)
        ! (if (starts-with(., 'c')) then 'c' || cw:worded('distributor-in-210', substring(., 2), $record) else .)"/>
    <xsl:variable name="protection" as="xs:string*" select="$statements[cw:ind2(.) eq '4'] ! cw:abbreviated(.)"/>
    <xsl:variable name="manufacture" as="xs:string*" select="
        $statements[cw:ind2(.) eq '3'] ! cw:abbreviated(.) ! (translate(cw:code(.), 'abcd', 'efgh') || substring(., 2))"/>
    <xsl:variable name="dates" as="xs:string*" select="cw:values($main, 'd'), cw:values($protection, 'd') ! cw:protection-in-210(., $record)"/>
    <xsl:variable name="date" as="xs:string?" select="('d' || string-join($dates, ', '))[exists($dates)]"/>
    <xsl:variable name="rest" as="xs:string*" select="($main, $protection)[not(starts-with(., 'd'))]"/>
    <xsl:sequence select="cw:field('210', cw:ind1($head) || (cw:ind2($head)[. eq '1'], ' ')[1], (
        cw:subfields($head)[contains('67', cw:code(.))],
        $rest[contains('abc', cw:code(.))],
        if (exists(cw:values($distribution, 'd'))) then ($date, $distribution) else ($distribution, $date),
        $manufacture,
        $rest[not(contains('abc', cw:code(.)))]))"/>
  </xsl:function>

  <!-- The subfields, with [S.l.] and [s.n.] for what is unknown. -->
  <xsl:function name="cw:abbreviated" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="function" as="xs:string" select="(cw:ind2($field)[. = ('1', '2', '3')], '0')[1]"/>
    <xsl:sequence select="
        cw:subfields($field)[not(contains('67', cw:code(.)))] ! (
          if (starts-with(., 'a') and cw:is-label(substring(., 2), 'no-place-' || $function)) then 'a[S.l.]'
          else if (starts-with(., 'c') and cw:is-label(substring(., 2), 'no-name-' || $function)) then 'c[s.n.]'
          else .)"/>
  </xsl:function>

  <!-- A bare year in a copyright statement is a copyright date. -->
  <xsl:function name="cw:protection-in-210" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="date" as="xs:string*" select="if (matches($text, '^\d{4}$')) then ('C', $text) else cw:protection-date($text)"/>
    <xsl:sequence select="
        if (empty($date)) then $text
        else cw:worded(if ($date[1] eq 'C') then 'copyright-in-210' else 'phonogram-in-210', $date[2], $record)"/>
  </xsl:function>

  <!-- A label in which * stands for the text. -->
  <xsl:function name="cw:worded" as="xs:string">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="label" as="xs:string" select="cw:label($key, $record)"/>
    <xsl:sequence select="substring-before($label || '*', '*') || $text || substring-after($label, '*')"/>
  </xsl:function>

</xsl:stylesheet>
