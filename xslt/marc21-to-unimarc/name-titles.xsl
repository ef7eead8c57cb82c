<?xml version="1.0" encoding="UTF-8"?>
<!-- Name/title headings, whose name is one subfield in UNIMARC. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value"
    xmlns:test="urn:crosswalk:test">

  <xsl:function name="rule:person-title" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="name" as="xs:string*" select="cw:name-before-title($subfields, 'abcdgjq')"/>
    <xsl:variable name="additions" as="xs:string*" select="
        ($name[starts-with(., 'd')], $name[contains('cgj', cw:code(.))]) ! cw:bare-part(.)"/>
    <xsl:sequence select="cw:with-name-as-text($field, $plan, $subfields, $name, (
        $name[contains('ab', cw:code(.))] ! cw:bare-part(.),
        $name[starts-with(., 'q')] ! ('(' || cw:bare-part(.) || ')'),
        ('(' || string-join($additions, ' ; ') || ')')[exists($additions)]))"/>
  </xsl:function>

  <xsl:function name="rule:body-title" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="name" as="xs:string*" select="
        cw:name-before-title($subfields, if (ends-with(cw:heading-tag($field), '11')) then 'acdegnq' else 'abcdgn')"/>
    <xsl:variable name="units" as="xs:string*">
      <xsl:for-each-group select="$name" group-starting-with=".[contains('abeq', cw:code(.))]">
        <xsl:variable name="details" as="xs:string*" select="tail(current-group()) ! cw:bare-part(.)"/>
        <xsl:variable name="unit" as="xs:string" select="cw:bare-part(.) || (' (' || string-join($details, ' : ') || ')')[exists($details)]"/>
        <xsl:sequence select="if (position() eq last()) then $unit else cw:with-mark($unit, '.')"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="cw:with-name-as-text($field, $plan, $subfields, $name, $units)"/>
  </xsl:function>

  <xsl:function name="cw:name-before-title" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="name-codes" as="xs:string"/>
    <xsl:sequence select="
        subsequence($subfields, 1, string-length(substring-before(cw:code-string($subfields), 't')))[contains($name-codes, cw:code(.))]"/>
  </xsl:function>

  <!-- The value of a subfield without its punctuation and the parentheses around it. -->
  <xsl:function name="cw:bare-part" as="xs:string">
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space(substring($subfield, 2))"/>
    <xsl:sequence select="cw:unwrapped(cw:without-end-mark(if (ends-with($text, '. -')) then replace($text, ' -$', '') else $text), '()')"/>
  </xsl:function>

  <xsl:function name="cw:with-name-as-text" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="name" as="xs:string*"/>
    <xsl:param name="text" as="xs:string*"/>
    <xsl:variable name="length" as="xs:integer" select="string-length(substring-before(cw:code-string($subfields), 't'))"/>
    <xsl:sequence select="rule:heading($field, $plan, (
        ('a' || string-join($text, ' '))[exists($text)],
        subsequence($subfields, 1, $length)[not(. = $name)],
        subsequence($subfields, $length + 1)))"/>
  </xsl:function>

  <!-- A relationship in $i, followed by the work it leads to. -->
  <xsl:function name="value:related-work" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        $value || ' '[cw:language($field/..) eq 'fr'] || ': '
        || string-join(cw:subfields($field)[contains('abtnp', cw:code(.))] ! cw:bare-part(.), '. ')"/>
  </xsl:function>

  <xsl:function name="test:expression" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists($subfields[contains('fhlos', cw:code(.))])"/>
  </xsl:function>

</xsl:stylesheet>
