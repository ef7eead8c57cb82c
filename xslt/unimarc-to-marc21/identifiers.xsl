<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard numbers to MARC 21: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test"
    xmlns:value="urn:crosswalk:value">

  <!-- Anything that is more than a number stays as it is. -->
  <xsl:function name="value:compact-number" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="compact" as="xs:string" select="upper-case(translate($value, '- &#x2010;&#x2011;&#x2013;', ''))"/>
    <xsl:sequence select="
        if ($compact eq $value) then $value
        else if (matches($compact, '^(M?\d+X?|[A-Z]{2}\w{3}\d{7})$')) then $compact
        else if (matches($compact, '^IS[BM]N:?M?\d+X?$')) then translate(substring($compact, 5), ':', '')
        else $value"/>
  </xsl:function>

  <!-- The rows find the ISSN centre of 802 in $C. -->
  <xsl:function name="rule:issn-with-centre" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="centre" as="element()?" select="$field/../f802[1][test:centre-of-issn(., ())][cw:centre-issn-field(.) is $field]"/>
    <xsl:sequence select="cw:apply($field, $plan, ($subfields, $centre ! ('C' || cw:first(., 'a'))))"/>
  </xsl:function>

  <xsl:function name="cw:centre-issn-field" as="element()?">
    <xsl:param name="centre" as="element()"/>
    <xsl:sequence select="$centre/../f011[normalize-space(cw:first(., 'a'))][1]"/>
  </xsl:function>

  <xsl:function name="test:centre-of-issn" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="$field is $field/../f802[1] and matches($field, '^..\ta\w\w?$') and exists(cw:centre-issn-field($field))"/>
  </xsl:function>

  <!-- MARC 21 010 may not repeat. -->
  <xsl:function name="test:first-lccn" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        exists($field/../f020[upper-case(cw:first(., 'a')) eq 'US']
          [matches(cw:first(., 'b'), '^ *[a-z]{0,3} *\d{2,4}-?\d+( |/|$)')][1][. is $field])"/>
  </xsl:function>

  <!-- An LCCN has three characters of prefix and a final blank until 2000, and two of prefix since.
       Its serial number has six digits. -->
  <xsl:function name="value:lccn" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string*" select="tokenize(replace($value, '^([a-z]{0,3}) ?(\d\d|20\d\d)(?:-(\d{1,6})|(\d{6}))(?: ?(/.*))?$', '$1&#9;$2&#9;$3$4&#9;$5'), '&#9;')"/>
    <xsl:variable name="is-old" as="xs:boolean" select="string-length($parts[2]) eq 2"/>
    <xsl:sequence select="
        if (count($parts) eq 1 or (not($is-old) and string-length($parts[1]) eq 3)) then $value
        else substring($parts[1] || '   ', 1, if ($is-old) then 3 else 2) || $parts[2]
          || format-integer(xs:integer($parts[3]), '000000') || ' '[$is-old] || $parts[4]"/>
  </xsl:function>

</xsl:stylesheet>
