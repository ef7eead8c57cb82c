<?xml version="1.0" encoding="UTF-8"?>
<!-- Item blocks (e01, e02...) and local data (L035...) become fields that name their owner in $5. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:function name="cw:sudoc-opens-item" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="starts-with(local-name($field), 'fe') and matches(local-name($field), '^fe\d+$')"/>
  </xsl:function>

  <!-- A field with a bibliographic tag, or local data, belongs to no item wherever it stands. -->
  <xsl:function name="cw:sudoc-has-item-tag" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="matches(cw:tag($field), '^(9..|[A-Za-z]..|[A-KM-Za-z]...)$') and not($field/self::fLDR)"/>
  </xsl:function>

  <xsl:function name="test:sudoc-item" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:sudoc-has-item-tag($field) and (cw:sudoc-opens-item($field) or exists($field/preceding-sibling::*[cw:sudoc-opens-item(.)][1]))"/>
  </xsl:function>

  <xsl:function name="test:sudoc-local-data" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="matches(cw:tag($field), '^L\d{3}$')"/>
  </xsl:function>

  <!-- Local data stands before the items of its library, which alone name that library. -->
  <xsl:function name="rule:sudoc-local-data" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="tag" as="xs:string" select="substring(cw:tag($field), 2)"/>
    <xsl:variable name="library" as="xs:string?" select="
        ($field/following-sibling::*[self::f930 or self::fC01][1], $field/preceding-sibling::*[self::f930 or self::fC01][1])[1]
        ! cw:first(., 'b')[.]"/>
    <xsl:sequence select="
        cw:sudoc-converted-as($field, $tag, $subfields, $tag) ! cw:sudoc-owned(., $library),
        cw:finding(if (exists($library)) then 'sudoc-local-owner-inferred' else 'sudoc-owner-missing',
          cw:tag($field), $tag, cw:display($field), string($library))"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-owned" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:param name="owner" as="xs:string?"/>
    <xsl:sequence select="
        if (cw:is-finding($line) or empty($owner) or starts-with($line, '886')) then $line
        else substring($line, 1, 6) || '&#9;5' || $owner || substring($line, 7)"/>
  </xsl:function>

  <!-- As in Abes's exports, the 9XX fields of an item stay together, and its other fields stand by their tag. -->
  <xsl:function name="rule:sudoc-items" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="openers" as="element()*" select="$field/../*[cw:sudoc-opens-item(.)]"/>
    <xsl:variable name="lines" as="xs:string*">
      <xsl:for-each-group select="$openers[1]/(., following-sibling::*[cw:sudoc-has-item-tag(.)])"
          group-starting-with="*[cw:sudoc-opens-item(.)]">
        <xsl:variable name="ranked" as="xs:string" select="cw:sudoc-opener(position())"/>
        <xsl:sequence select="
            cw:sudoc-item(current-group(), $ranked[exists($openers[2])]),
            cw:tag(.)[. ne $ranked] ! cw:finding('sudoc-item-number', ., '930$5', ., $ranked)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="$lines[not(starts-with(., '9'))], $KEEP-ORDER, $lines[starts-with(., '9')]"/>
  </xsl:function>

  <!-- An item with no EPN yet is told from the record's other items by its rank. In Sudoc-PS one block may
       serve several libraries: C01 goes with E01, C02 with E02. -->
  <xsl:function name="cw:sudoc-item" as="xs:string*">
    <xsl:param name="fields" as="element()+"/>
    <xsl:param name="rank" as="xs:string?"/>
    <xsl:variable name="epn" as="xs:string?" select="$fields[self::fA99][1] ! upper-case(normalize-space())[matches(., '^\d{8}[\dX]$')]"/>
    <xsl:variable name="locations" as="element()*" select="$fields[cw:sudoc-item-tag(.) eq '930']"/>
    <xsl:for-each-group select="$fields" group-by="
        (for $number in cw:sudoc-ps-number(.) return $locations[cw:sudoc-ps-number(.) eq $number], $locations[1])[1] => generate-id()">
      <xsl:variable name="location" as="element()?" select="$locations[generate-id() eq current-grouping-key()]"/>
      <xsl:variable name="library" as="xs:string?" select="
          (normalize-space(cw:first($location, 'b')), $fields[self::fA98] ! substring-before(., ':'))[.][1]"/>
      <xsl:variable name="copy" as="xs:string?" select="
          if (exists($epn)) then $epn || $location[exists($locations[2])] ! cw:sudoc-ps-number(.) else $rank"/>
      <xsl:variable name="owner" as="xs:string?" select="$library ! string-join((., $copy), ':')"/>
      <xsl:variable name="lines" as="xs:string*">
        <xsl:for-each-group select="current-group()" group-by="cw:sudoc-item-tag(.)">
          <xsl:sort select="current-grouping-key()"/>
          <xsl:sequence select="cw:sudoc-item-fields(current-group(), current-grouping-key(), $epn[exists($owner)])"/>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:sequence select="
          $lines ! cw:sudoc-owned(., $owner),
          if (empty($library)) then cw:finding('sudoc-owner-missing', cw:tag($fields[1]), '930$b', string($epn), '')
          else if (empty($epn)) then cw:finding('sudoc-item-without-epn', cw:tag($fields[1]), '930$5', $owner, '')
          else (),
          current-group()[exists(cw:sudoc-ps-number(.))] ! cw:finding('sudoc-ps-spelling', cw:tag(.), cw:sudoc-item-tag(.), cw:display(.), '')"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cw:sudoc-ps-number" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="
        cw:tag($field)[string-length() eq 3][not(starts-with(., 'e'))][map:contains($codes('sudoc-ps:letter>unimarc'), substring(., 1, 1))]
        ! substring(., 2)"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-item-tag" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="tag" as="xs:string" select="cw:tag($field)"/>
    <xsl:sequence select="
        if (starts-with($tag, '9')) then $tag
        else if (cw:sudoc-opens-item($field)) then '940'
        else if ($tag eq 'A97') then '941'
        else if (exists(cw:sudoc-ps-number($field))) then $codes('sudoc-ps:letter>unimarc')(substring($tag, 1, 1))
        else if (matches($tag, '^E\d{3}$')) then substring($tag, 2)
        else $tag"/>
  </xsl:function>

  <!-- The fields of one item that share a target tag. -->
  <xsl:function name="cw:sudoc-item-fields" as="xs:string*">
    <xsl:param name="fields" as="element()+"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="epn-kept" as="xs:string?"/>
    <xsl:sequence select="
        if ($tag = $holdings-tags) then cw:sudoc-exported-holdings($fields, $tag)
        else $fields ! (
          if (cw:sudoc-opens-item(.)) then cw:sudoc-item-status(.)
          else if (self::fA97) then cw:sudoc-item-change(.)
          else if (self::fA99 and exists($epn-kept)) then ()
          else if (self::fA98 or self::fA99) then cw:finding('sudoc-system-data', $tag, '', cw:display(.), '')
          else if (not(contains(., '&#9;') and matches($tag, '^\d{3}$'))) then cw:unmapped(.)
          else if (starts-with($tag, '9')) then cw:field($tag, substring(., 1, 2), cw:sudoc-with-separators(cw:subfields(.)))
          else cw:sudoc-converted-as(., $tag, cw:subfields(.), $tag))"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-item-status" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="subfields" as="xs:string*" select="
        cw:subfields($field) ! (if (starts-with(., 'a')) then 'a' || (cw:sudoc-long-date(substring(., 2)), substring(., 2))[1] else .)"/>
    <xsl:sequence select="cw:field('940', '  ', $subfields)[exists($subfields)]"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-item-change" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="parts" as="xs:string*" select="tokenize($field)"/>
    <xsl:variable name="date" as="xs:string?" select="cw:sudoc-long-date(string($parts[1]))"/>
    <xsl:sequence select="
        if (exists($date)) then cw:field('941', '  ', ('a' || $date, tail($parts) ! ('b' || .)))
        else cw:finding('sudoc-system-data', 'A97', '', cw:display($field), '')"/>
  </xsl:function>

</xsl:stylesheet>
