<?xml version="1.0" encoding="UTF-8"?>
<!-- The one table-driven template: finds each field's row and hands the field to it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- A plan is a field row with its subfield rows, compiled by crosswalk/engine/tables/plans.py. -->
  <xsl:variable name="plans" as="map(*)" select="$tables('fields')"/>
  <xsl:variable name="field-rules" as="map(*)" select="
      map:merge($tables('rules')?* ! map:entry(., function-lookup(QName('urn:crosswalk:rule', .), 3)))"/>
  <xsl:variable name="pairs-scripts" as="xs:boolean" select="not(($source-format, $target-format) = 'sudoc')"/>

  <!-- The fields of a whole batch are converted tag by tag, not record by record: the processor's caches then still
       hold the rules that the next field needs, which is faster. Each result waits as one string, since Saxon grows its heap
       with the number of objects that stay alive. -->
  <xsl:function name="cw:records" as="xs:string*">
    <xsl:param name="records" as="element()*"/>
    <xsl:variable name="entries" as="map(*)*">
      <xsl:for-each-group select="$records ! *" group-by="local-name()">
        <xsl:sequence select="current-group() ! map:entry(generate-id(), string-join(cw:convert-field(.), '&#10;'))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="converted" as="map(*)" select="map:merge($entries)"/>
    <!-- In the Sudoc stages the leader's rule writes the items, which end the record. -->
    <xsl:sequence select="$records ! string-join(cw:without-forbidden-repeats(
        (if ($pairs-scripts) then * else (tail(*), head(*))) ! tokenize($converted(generate-id()), '&#10;')), '&#10;')"/>
  </xsl:function>

  <xsl:function name="cw:convert-field" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="data" as="xs:string" select="string($field)"/>
    <xsl:variable name="plan" as="map(*)" select="cw:plan(local-name($field))"/>
    <xsl:sequence select="
        if (map:contains($plan, 'untouched')) then cw:unchanged($field)
        (: Rows read a control field's value as its $a. :)
        else if (not(contains($data, '&#9;'))) then cw:convert($field, $plan, 'a' || $data)
        else if (contains($data, $script-subfield) and $pairs-scripts)
        then cw:convert-with-script($field, $plan, cw:tidy-subfields($field))
        else if (contains($data, '&lt;') or contains($data, '@') or contains($data, '&#xFDD1;'))
        then cw:convert($field, $plan, cw:tidy-subfields($field))
        else cw:convert($field, $plan, cw:subfields($data))"/>
  </xsl:function>

  <!-- Line breaks, which indented XML leaves around a heading, count as spaces between MARC 21 and UNIMARC. -->
  <xsl:function name="cw:tidy-subfields" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="cw:subfields(cw:with-filing-marks($field,
        if ($pairs-scripts and contains($field, '&#xFDD1;')) then translate($field, '&#xFDD0;&#xFDD1;&#xFDD2;', '   ') else string($field)))"/>
  </xsl:function>

  <!-- The first plan for an element name such as f245; each plan leads to the next. -->
  <xsl:function name="cw:plan" as="map(*)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="plan" as="map(*)?" select="$plans($name)"/>
    <xsl:sequence select="if (exists($plan)) then $plan else $plans('*')"/>
  </xsl:function>

  <!-- The last plan of a chain has no condition. -->
  <xsl:function name="cw:convert" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="when" as="xs:string?" select="$plan('when')"/>
    <xsl:choose>
      <xsl:when test="exists($when) and not($all-conditions($when)($field, $subfields, 0))">
        <xsl:sequence select="cw:convert($field, $plan('otherwise'), $subfields)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="action" as="xs:string" select="$plan('action')"/>
        <xsl:sequence select="
            if ($action eq 'map') then cw:apply($field, $plan, $subfields)
            else if ($action eq 'rule') then $field-rules($plan('rule'))($field, $plan, $subfields)
            else if ($action eq 'unmapped') then cw:unmapped($field)
            else if ($action eq 'none') then ()
            else if ($action eq 'copy') then cw:control(($plan('to'), cw:tag($field))[1], string($field))
            else cw:convert-with-extras($field, $plan, $subfields)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A row that reports a finding, or that applies beside the next one, wraps the plan that it 'does'. -->
  <xsl:function name="cw:convert-with-extras" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="does" as="map(*)" select="$plan('does')"/>
    <xsl:sequence select="
        if (map:contains($does, 'also')) then cw:convert($field, $plan('otherwise'), $subfields) else (),
        cw:convert($field, $does, $subfields),
        $plan('finding') ! cw:finding(., cw:tag($field), string($does('to')), cw:display($field), '')"/>
  </xsl:function>

  <xsl:function name="cw:choose-plan" as="map(*)">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="when" as="xs:string?" select="$plan('when')"/>
    <xsl:sequence select="
        if (empty($when) or cw:holds($when, $field, $subfields, 0)) then $plan
        else cw:choose-plan($field, $plan('otherwise'), $subfields)"/>
  </xsl:function>

</xsl:stylesheet>
