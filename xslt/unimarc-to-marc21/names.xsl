<?xml version="1.0" encoding="UTF-8"?>
<!-- Names of persons, bodies and meetings. In a name/title heading the codes of the name are capitals. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value"
    xmlns:test="urn:crosswalk:test" xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- The form of a name is told from the name where the indicator is blank or contradicts it. -->
  <xsl:function name="rule:person" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="is-surname" as="xs:boolean" select="
        contains($field, '&#9;b') or cw:ind2($field) eq '1'
        or (cw:ind2($field) ne '0' and (contains(cw:first($field, 'a'), ',') or contains($field, '&#9;g')))"/>
    <xsl:sequence select="rule:heading(
        $field, if ($is-surname) then $plan else cw:with-indicator($plan, 1, '0'),
        if (contains($field, '&#9;f')) then cw:moved-behind($subfields, 'f', 'cdg') else $subfields)"/>
  </xsl:function>

  <xsl:function name="rule:body" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="form" as="xs:string" select="
        if (contains('012', cw:ind2($field))) then cw:ind2($field) else cw:form-of-body(cw:first($field, 'a'))"/>
    <!-- A qualifier, as $Q, keeps parentheses of its own before those of a meeting. -->
    <xsl:variable name="ordered" as="xs:string*" select="
        if (not(cw:has-meeting-details($subfields))) then $subfields
        else cw:moved-behind(cw:moved-behind($subfields, 'f', 'd'), 'e', 'df')
          ! (if (starts-with(., 'c')) then 'Q(' || cw:unwrapped(normalize-space(substring(., 2)), '()') || ')' else .)"/>
    <xsl:sequence select="rule:heading($field, cw:with-indicator($plan, 1, $form), $ordered)"/>
  </xsl:function>

  <xsl:function name="cw:form-of-body" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="if (cw:is-word(normalize-space($name), 'jurisdictions')) then '1' else '2'"/>
  </xsl:function>

  <xsl:function name="cw:has-meeting-details" as="xs:boolean">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists($subfields[contains('def', substring(., 1, 1))])"/>
  </xsl:function>

  <!-- Where the indicator does not say, a meeting has a number, date or place, and is not part of a body. -->
  <xsl:function name="test:meeting" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:ind1($field) eq '1'
        or (cw:ind1($field) ne '0' and cw:has-meeting-details($subfields) and not(contains($field, '&#9;b')))"/>
  </xsl:function>

  <!-- The subfield with this code, if there is just one, behind the last that has one of the other codes. -->
  <xsl:function name="cw:moved-behind" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="others" as="xs:string"/>
    <xsl:variable name="after" as="xs:string" select="substring-after(cw:code-string($subfields), $code)"/>
    <xsl:choose>
      <xsl:when test="translate($after, $others, '') eq $after or contains($after, $code)">
        <xsl:sequence select="$subfields"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="from" as="xs:integer" select="count($subfields) - string-length($after)"/>
        <xsl:variable name="to" as="xs:integer" select="index-of($subfields ! contains($others, cw:code(.)), true())[last()]"/>
        <xsl:sequence select="insert-before(remove($subfields, $from), $to, $subfields[$from])"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- For a $4 that holds a MARC code, a term, or a number without its zeros. -->
  <xsl:function name="value:marc-relator" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        if (map:contains($codes('relators:marc21>en'), $value)) then $value
        else cw:unimarc-relator($value) ! $codes('relators:unimarc>marc21')(.)"/>
  </xsl:function>

</xsl:stylesheet>
