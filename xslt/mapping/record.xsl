<?xml version="1.0" encoding="UTF-8"?>
<!-- The one table-driven template: finds each field's row and hands the field to it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- A plan is a field row with its subfield rows, compiled by crosswalk/engine/tables/plans.py. -->
  <xsl:variable name="plans" as="map(*)" select="$tables('fields')"/>
  <xsl:variable name="field-rules" as="map(*)" select="cw:named-functions('rule', 3)"/>
  <xsl:variable name="pairs-scripts" as="xs:boolean" select="not(($source-format, $target-format) = 'sudoc')"/>

  <xsl:function name="cw:named-functions" as="map(*)">
    <xsl:param name="family" as="xs:string"/>
    <xsl:param name="arity" as="xs:integer"/>
    <xsl:sequence select="
        map:merge($tables('named')($family)?* ! map:entry(., function-lookup(QName('urn:crosswalk:' || $family, .), $arity)))"/>
  </xsl:function>

  <xsl:function name="cw:record" as="xs:string*">
    <xsl:param name="record" as="element()"/>
    <!-- In the Sudoc stages the leader's rule writes the items, which end the record. -->
    <xsl:variable name="fields" as="element()*" select="if ($pairs-scripts) then $record/* else (tail($record/*), head($record/*))"/>
    <xsl:sequence select="cw:without-forbidden-repeats($fields ! cw:convert-field(.))"/>
  </xsl:function>

  <xsl:function name="cw:convert-field" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="data" as="xs:string" select="string($field)"/>
    <xsl:variable name="plan" as="map(*)" select="cw:plan(local-name($field))"/>
    <xsl:choose>
      <xsl:when test="map:contains($plan, 'untouched')">
        <xsl:sequence select="cw:unchanged($field)"/>
      </xsl:when>
      <xsl:when test="not(contains($data, '&#9;'))">
        <!-- Rows read a control field's value as its $a. -->
        <xsl:sequence select="cw:convert($field, $plan, 'a' || $data)"/>
      </xsl:when>
      <xsl:when test="$pairs-scripts and contains($data, $script-subfield)">
        <xsl:sequence select="cw:convert-with-script($field, $plan, cw:subfields(cw:with-filing-marks($field, $data)))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="cw:convert($field, $plan, cw:subfields(cw:with-filing-marks($field, $data)))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The first plan for an element name such as f245; each plan leads to the next. -->
  <xsl:function name="cw:plan" as="map(*)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="plan" as="map(*)?" select="$plans($name)"/>
    <xsl:sequence select="if (exists($plan)) then $plan else $plans('*')"/>
  </xsl:function>

  <xsl:function name="cw:convert" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="chosen" as="map(*)" select="cw:choose-plan($field, $plan, $subfields)"/>
    <xsl:sequence select="
        if (map:contains($chosen, 'also'))
        then (cw:convert($field, $chosen('otherwise'), $subfields), cw:run-plan($field, $chosen, $subfields))
        else cw:run-plan($field, $chosen, $subfields)"/>
  </xsl:function>

  <!-- The last plan of a chain has no condition. -->
  <xsl:function name="cw:choose-plan" as="map(*)">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="when" as="map(*)?" select="$plan('when')"/>
    <xsl:sequence select="
        if (empty($when) or cw:holds($when, $field, $subfields, 0)) then $plan
        else cw:choose-plan($field, $plan('otherwise'), $subfields)"/>
  </xsl:function>

  <xsl:function name="cw:run-plan" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="action" as="xs:string" select="$plan('action')"/>
    <xsl:choose>
      <xsl:when test="$action eq 'map'">
        <xsl:sequence select="cw:apply($field, $plan, $subfields)"/>
      </xsl:when>
      <xsl:when test="$action eq 'rule'">
        <xsl:sequence select="$field-rules($plan('rule'))($field, $plan, $subfields)"/>
      </xsl:when>
      <xsl:when test="$action eq 'copy'">
        <xsl:sequence select="cw:control(($plan('to'), cw:tag($field))[1], string($field))"/>
      </xsl:when>
      <xsl:when test="$action eq 'unmapped'">
        <xsl:sequence select="cw:unmapped($field)"/>
      </xsl:when>
    </xsl:choose>
    <xsl:if test="map:contains($plan, 'finding')">
      <xsl:sequence select="cw:finding($plan('finding'), cw:tag($field), string($plan('to')), cw:display($field), '')"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
